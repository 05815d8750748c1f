<?php
namespace PHPUnit\Framework\Attributes {
  class DataProvider { public function __construct(string $name) {} }
  class Test {}
}
namespace Tests {
  use PHPUnit\Framework\Attributes\{DataProvider, Test};

  class SlugTest {
    #[DataProvider('returned')]
    public function testSlug(string $slug, string $title): void {}

    public function returned(): array {
      return [
        ['a-b', 'A B'],
        ['a-b', 12], //! error php/data-provider: Cannot pass int to string $title of SlugTest::testSlug()
        'labelled' => ['a-b', false], //! error php/data-provider
        ['a-b'], //! error php/data-provider: lacks $title
      ];
    }

    /**
     * @test
     * @dataProvider yielded
     * @dataProvider misspelt //! error php/data-provider: SlugTest::misspelt() is not defined
     */
    public function cuts(string $text, int $length = 1): void {}

    public static function yielded(): iterable {
      yield ['a'];
      yield 'named' => ['length' => 2, 'text' => 'a'];
      yield ['length' => 'a', 'text' => 'a']; //! error php/data-provider: to int $length
      yield from [['a', 1], [[], 1]]; //! error php/data-provider: to string $text
    }

    #[Test, DataProvider('lists')]
    public function sums(int ...$numbers): void {}

    public static function lists(): array {
      return [[], [1, 2], [1, 'two']]; //! error php/data-provider
    }
  }
}
