//- config: {"level": 2}
<?php
class Note {
  private string $text;
  private string $late;
  private ?string $tag = null;
  public function __construct(bool $isLong) {
    if ($isLong) $this->text = 'long';
    else $this->text = 'short';
  }
  public function show(): void {
    if (isset($this->text)) echo 1; //! warning php/redundant-check: isset()
    echo $this->text ?? '-'; //! warning php/redundant-check: ??
    echo $this->late ?? '-', $this->tag ?? '-';
  }
  public function casts(): void {
    if ((bool) $this->tag) echo 1;
    elseif ($this->tag) echo 2; //! warning php/redundant-check: always false
  }
}
