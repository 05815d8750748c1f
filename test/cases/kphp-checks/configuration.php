//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/configuration
<?php
class KphpConfiguration {
  const DEFAULT_RUNTIME_OPTIONS = [ //! error kphp/configuration: no look-around or back references. --net-dc-mask takes a list
    '--workers' => '4',
    '--confdata-blacklist' => '(?i)^(?!keep)',
    '--net-dc-mask' => '1=10.0.0.0/8',
    '--warmup-timeout' => '5',
  ];
  const FUNCTION_PALETTE = [['a b' => 2]]; //! error kphp/configuration: or 1 to allow
  const VERBOSE = true; //! error kphp/configuration: no setting VERBOSE
  static function load() {} //! error kphp/configuration: holds only constants
}
