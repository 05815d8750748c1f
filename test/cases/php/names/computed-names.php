<?php
foreach (['HOST', 'PORT'] as $key) define("DB_$key", getenv($key));
echo DB_HOST; //! warning php/undefined-constant

class Mailer {}
class_alias(Mailer::class, getenv('LEGACY_NAME'));
function send(Legacy_Mailer $mailer): void {} //! warning php/undefined-class
send(new Mailer());
send(1); //! error php/argument-type
