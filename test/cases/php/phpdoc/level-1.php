//- config: {"level": 1}
<?php
/**
 * @template T
 * @phpstan-type Row array{id: int}
 */
class Table {
  /**
   * @param T $item
   * @param Row $row
   * @param Missing[] $others //! warning php/phpdoc-undefined-class: Missing
   * @param array<int $broken //! warning php/phpdoc-syntax
   * @param int|null $partly //! warning php/phpdoc-conflict
   */
  public function add($item, $row, $others, $broken, int $partly): void {}
}
