<?php
interface Cached { public function key(): string; }
class Page {
  public function title(): string { return ''; }
  public function label(): string {
    return $this instanceof Cached ? $this->key() . $this->title() : '';
  }
}
