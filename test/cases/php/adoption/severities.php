//- config: {"rules": {"php/undefined-*": "warning", "php/undefined-constant": "off", "php/unused-variable": "error"}}
<?php
function run() {
  $lost = MISSING; //! error php/unused-variable
  missing(); //! warning php/undefined-function
  strlen(); //! error php/too-few-arguments
}
