//- config: {"level": 2}
<?php
class User {}
class Admin extends User {}
function admin(Admin $admin): void {}

function calls(User $user, ?Admin $maybe, mixed $anything): void {
  admin($user); //! error php/argument-type: narrow its type first
  admin($maybe); //! error php/argument-type: check it for null first
  admin($anything);
}
