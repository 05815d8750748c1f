<?php
class Engine {}
class Car {
  private object $engine;
  private int $speed = 0;

  public function speed(): int {
    /** @var Engine $this->engine */
    echo $this->engine::class;
    return $this->speed;
  }
}
