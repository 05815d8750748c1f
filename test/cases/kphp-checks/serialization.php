//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/serialized-field
<?php
class Plain { public int $n = 0; }

/**
 * @kphp-serializable
 * @kphp-reserved-fields [2, 7]
 */
class Stored {
  /** @kphp-serialized-field 1 // the key */
  public int $id = 0; //! related: Has this index
  /** @kphp-serialized-field 1 */ //! error kphp/serialized-field: belongs to Stored::$id
  public int $twin = 0;
  /** @kphp-serialized-field 2 */ //! error kphp/serialized-field: listed in @kphp-reserved-fields
  public int $reused = 0;
  /** @kphp-serialized-field 127 */ //! error kphp/serialized-field: from 0 to 126
  public int $large = 0;
  /** @kphp-serialized-field 3 */ //! error kphp/serialized-field: holds Plain
  public ?Plain $plain = null;
  /** @kphp-serialized-field none */
  public ?Plain $cache = null;
  /** @kphp-serialized-field 4 */ //! error kphp/serialized-field: never serialized
  public static int $count = 0;
  public int $forgotten = 0; //! error kphp/serialized-field: add @kphp-serialized-field 8
}

/** @kphp-serializable */
class FromPlain extends Plain {} //! error kphp/serialized-field: inherits properties from Plain

/** @kphp-serializable */
interface Packed {} //! error kphp/serialized-field: Only a class
