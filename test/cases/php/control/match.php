<?php
enum Suit { case Hearts; case Spades; case Clubs; }

function arms(Suit $suit, bool $flag, string $text, ?Suit $maybe) {
  echo match ($suit) { Suit::Hearts => 1 };
  //   ^^^^^ error php/unhandled-match: Suit::Spades and Suit::Clubs
  echo match ($maybe) { Suit::Hearts, Suit::Spades, Suit::Clubs => 1 }; //! error php/unhandled-match: null
  echo match ($flag) { true => 1 }; //! error php/unhandled-match: false
  echo match ($text) { 'a' => 1 };
  echo match (true) { $text === 'a' => 1 };
}

function whole(Suit $suit) {
  echo match ($suit) { Suit::Hearts => 1, default => 2 };
  if ($suit === Suit::Clubs) return 0;
  return match ($suit) { Suit::Hearts => 1, Suit::Spades => 2 };
}
