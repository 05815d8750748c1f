//- config: {"level": 2}
//- file: composer.json
{"require": {"acme/view": "*"}}
//- file: vendor/acme/view/composer.json
{"name": "acme/view", "autoload": {"files": ["view.php"]}}
//- file: vendor/acme/view/view.php
<?php
interface View { public function render(); }
function view(): View { return $GLOBALS['view']; }
function layout(): View { return $GLOBALS['view']; }
//- file: editor_helper.php
<?php
function view(): Page {}
interface View { public function section(); }
//- file: index.php
<?php
abstract class Page implements View { public function title() {} }

view()->title();
layout()->section();
layout()->render();
