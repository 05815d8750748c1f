//- config: {"phpVersion": "8.4"}
<?php
class Api {
  /** @deprecated Use fresh(). */
  public function stale() {}
  #[Deprecated]
  const OLD = 1;
  public function fresh() { return $this->stale(); }
}
/** @deprecated */
class Legacy {}
/** @deprecated */
function bridge(Api $api) { $api->stale(); }

function uses(Api $api, string $name = null, $late = 1) { //! warning php/deprecated-syntax: write ?string
  $api->stale();
  //    ^^^^^ hint php/deprecated: Api::stale() is deprecated: Use fresh().
  echo Api::OLD; //! hint php/deprecated
  new Legacy(); //! hint php/deprecated
  echo utf8_encode('a'); //! warning php/deprecated
  echo "{$name} ${name}";
  //            ^^^^^^^ warning php/deprecated-syntax
  echo (integer) $late;
  echo $late ? 1 : $name ? 2 : 3; //! error php/removed-syntax: Nesting ternaries
}
function order($optional = 1, $required) {} //! warning php/deprecated-syntax: before a required parameter
