//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/json-tag kphp/json-call
<?php
class Api extends JsonEncoder { const rename_policy = 'snake_case'; }
class Broken extends JsonEncoder { const float_precision = '2'; }

/**
 * @kphp-json for Api visibility_policy = public
 * @kphp-json visibility_policy = all //! error kphp/json-tag
 * @kphp-json rename = other //! error kphp/json-tag: no JSON attribute of a class
 */
class Tagged {
  /** @kphp-json skip = sometimes */ //! error kphp/json-tag: true, false, encode, decode
  public int $a = 0;
  /** @kphp-json skip */ //! error kphp/json-tag: never encoded
  public static int $b = 0;
}

/** @kphp-json fields = $a, $c */ //! error kphp/json-tag: declares no $c
class Listed { public int $a = 0; }

/** @kphp-json flatten */ //! error kphp/json-tag: exactly one property
class Flat { public int $a = 0; public int $b = 0; }

class Clashing { public int $userId = 0; public int $user_id = 0; }
class Shape {}
class Circle extends Shape {}
class Drawing {
  /** @var Shape[] */
  public $shapes = [];
  /** @kphp-json skip */
  public ?DateTime $savedAt = null;
}
class Dated { public ?DateTime $at = null; }

echo JsonEncoder::encode(new Clashing());
echo Api::encode(new Clashing()); //! error kphp/json-call: both have the JSON key "user_id"
echo Api::encode(new Drawing());
Api::decode('{}', Drawing::class); //! error kphp/json-call: which kind of Shape
echo Api::encode(new Dated()); //! error kphp/json-call: has no JSON form
echo Broken::encode(new Shape()); //! error kphp/json-call: Broken::float_precision must be a number
