//- file: extensions/Likes/extension.json
{}
//- file: extensions/Likes/src/Hooks.php
<?php
namespace Likes;

\Notifications\Event::create(); //! warning php/undefined-class
Misspelt::create(); //! error php/undefined-class
//- file: index.php
<?php
\Notifications\Event::create(); //! error php/undefined-class
