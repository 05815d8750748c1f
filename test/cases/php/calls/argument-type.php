<?php
class User {}
class Admin extends User {}
class Post {}
class Title { public function __toString(): string { return ''; } }
function id(int $id) {}
function text(string $text) {}
function admin(Admin $admin) {}
/** @param int $id */
function documented($id) {}

/** @param array $claimed */
function calls(string $string, ?int $maybe, User $user, Post $post, $claimed, $unknown) {
  id('12');
  id($string);
  id($maybe);
  id($unknown);
  id($claimed);
  id('twelve'); //! error php/argument-type
  id(null); //! error php/argument-type: Cannot pass null to int $id of id()
  text(1);
  text(new Title());
  text([]); //! error php/argument-type
  admin($user);
  admin($post);
  //    ^^^^^ error php/argument-type: Cannot pass Post to Admin $admin of admin()
  documented([]);
  strlen(null);
  count($string); //! error php/argument-type
}
