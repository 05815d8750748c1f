<?php
trait Logs { public function log() { return $this->forTrait(); } }

class Report {
  use Logs;
  private const USED = 1;
  private const IDLE = 2; //! hint php/unused-member: Report::IDLE is never used
  private $written; //! hint php/unused-member: never read
  /** @Column */
  private $mapped;
  private function __construct(private int $read) { $this->written = self::USED; }
  private function idle2() {} //! hint php/unused-member
  private function callback() {}
  private function forTrait() {}
  public function run() { return [$this->read, array_map([$this, 'callback'], [])]; }
}

class Dispatcher {
  private function onStart() {}
  public function fire(string $event) { $this->{"on$event"}(); }
}
