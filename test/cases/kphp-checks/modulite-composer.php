//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/modulite
//- file: composer.json
{"name": "acme/app", "require": {"acme/mail": "1"}}
//- file: vendor/autoload.php
<?php
//- file: index.php
<?php
require_once __DIR__ . '/vendor/autoload.php';
Mail\Sender::send();
echo Mail\Socket::PORT; //! error kphp/modulite: Mail\Socket::PORT is internal to #acme/mail
//- file: vendor/acme/mail/composer.json
{"name": "acme/mail", "autoload": {"psr-4": {"Mail\\": "src"}}}
//- file: vendor/acme/mail/.modulite.yaml
name: "<composer_root>"
namespace: "Mail"
export: ["Sender"]
require:
//- file: vendor/acme/mail/src/Sender.php
<?php
namespace Mail;
class Sender { static function send() { echo Socket::PORT; } }
//- file: vendor/acme/mail/src/Socket.php
<?php
namespace Mail;
class Socket { const PORT = 25; }
