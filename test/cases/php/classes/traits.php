<?php
trait Inner { public function common() {} }
trait Prints { use Inner; public function show() {} }
trait Draws { use Inner; public function show() {} }
interface Stored {}
/** @psalm-require-implements Stored */
trait Saves {}

class Clash { use Prints, Draws; } //! error php/trait-conflict: Prints::show() collides with Draws::show()
class Own { use Prints, Draws; public function show() {} }
class Chosen { use Prints, Draws { Prints::show insteadof Draws; Draws::show as draw; } }
class Misspelt { use Prints { shwo as display; } } //! error php/trait-conflict: shwo()
class Loose { use Saves; } //! warning php/unmet-requirement: must implement Stored
class Kept implements Stored { use Saves; }
