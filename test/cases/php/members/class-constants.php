<?php
enum Suit { case Hearts; }
abstract class Model {
  const KEY = 'id';
  public function table() { return static::TABLE . self::KEY; }
  public function own() { return self::TABLE; } //! error php/undefined-class-constant
}
class Post extends Model { const TABLE = 'posts'; }

echo Suit::Spades->name; //! error php/undefined-class-constant: Case Suit::Spades
echo Post::KEY, Post::class;
echo Post::key; //! error php/undefined-class-constant: did you mean KEY?
if (defined('Post::EXTRA')) echo Post::EXTRA;
