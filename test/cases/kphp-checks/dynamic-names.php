//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/dynamic-name
<?php
class Account { public int $id = 0; public static int $count = 0; const KIND = 1; }

function by_name(Account $account, string $name, array $names) {
  echo $$name; //! error kphp/dynamic-name: no variable variables
  echo $GLOBALS['x']; //! error kphp/dynamic-name: declare the variable with global
  echo $account->{'i' . 'd'}; //! error kphp/dynamic-name: property by a computed name
  $account->{$name}(); //! error kphp/dynamic-name: method by a computed name
  echo Account::$$name; //! error kphp/dynamic-name: static member
  $name::$name(); //! error kphp/dynamic-name: static member
  echo $names[0]::KIND; //! error kphp/dynamic-name: computed class
  echo $account::class; //! error kphp/dynamic-name: call get_class()
  $made = new $names[0](); //! error kphp/dynamic-name: instance of a computed class
  echo $account instanceof $name; //! error kphp/dynamic-name: after instanceof
  echo "${name} {$account->id}", Account::$count, Account::class;
}
