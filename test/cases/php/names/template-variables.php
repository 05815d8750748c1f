<h1><?= $title ?></h1>
<?php function helper() { return $title; } //! warning php/undefined-variable ?>
//- file: migration.php
<?php
return "class $className {}";
