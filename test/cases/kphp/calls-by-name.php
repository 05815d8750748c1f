//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
class Profile {
  public function __construct(string $mode = '') {}
  public static function edit(int $id) { echo $id; }
}
function logout(int $id) { echo $id; }

function byName(string $action, string $page) {
  $action(1); //! error kphp/invalid-callable: calls nothing by name
  call_user_func(['Profile', $action]); //! error kphp/unknown-function: choose the function with a switch
  $class = '\\Pages\\' . ucfirst($page);
  new $class('edit'); //! error kphp/invalid-call: must know the class in $class while compiling
  $class::edit(1); //! error kphp/invalid-call
  call_user_func_array($action, [1]); //! error kphp/invalid-callable: only a literal name
}

function bySwitch(string $action) {
  switch ($action) {
    case 'edit': Profile::edit(1); break;
    case 'logout': logout(1); break;
  }
  call_user_func_array('logout', [1]);
}

byName((string)$_GET['action'], (string)$_GET['page']);
bySwitch((string)$_GET['action']);
