//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
function needsInt(int $n) { echo $n; }
trait Counts { public $count = 0; public function add($step) { $this->count += $step; } }

abstract class Model {
  public $id;
  private static $secret = 1;
  protected static $table = 0;
  /** @return static */
  public static function make() { return new static(); }
  public static function table() { return static::$table; }
  public function describe($prefix) { return $prefix; }
  public function bad() { return static::table(); } //! error kphp/class-access: has subclasses
  private function hidden() {}
}
class Post extends Model {
  use Counts;
  protected static $table = 'posts';
  public function title(): string { return 'a'; }
  public function describe($prefix) { return 'post'; }
}
class Tag extends Model { use Counts; }

function show(Model $model) { needsInt($model->describe(1)); } //! error kphp/type-mismatch: Cannot pass mixed
function untyped($post) { echo $post->id; } //! error kphp/unknown-receiver: declare the type of the parameter $post

$post = Post::make();
$post->id = 1;
echo $post->title();
echo $post->Title(); //! error kphp/unknown-member: write title
$post->hidden(); //! error kphp/visibility: private method Model::hidden()
echo Model::$secret; //! error kphp/visibility
needsInt(Tag::table());
needsInt(Post::table()); //! error kphp/type-mismatch: Cannot pass string
$post->add(0.5);
$tag = new Tag();
$tag->add(1);
needsInt($tag->count);
needsInt($post->count); //! error kphp/type-mismatch: Cannot pass float
show($post);
untyped($post);
new Model(); //! error kphp/invalid-call: abstract
new Tag(1); //! error kphp/argument-count: no constructor
$tag->add(); //! error kphp/argument-count: needs an argument for $step
$tag = new Post(); //! error kphp/conflicting-class: $tag is both Tag and Post
