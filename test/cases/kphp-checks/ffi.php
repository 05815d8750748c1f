//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/
//- file: shapes.h
#define FFI_SCOPE "shapes"
#define FFI_LIB "libshapes.so"
typedef struct Point { int32_t x; double weight; const char *label; struct Point *next; } Point;
struct Line { Point from; int8_t *dashes; };
void draw(Point point, int32_t *dashes);
union Bits { uint8_t low; uint64_t all; };
enum { ORIGIN = 0 };
extern int verbosity;
const char *describe(const Point *point, const char *prefix);
void move(Point *point, int32_t by);
const Point *origin(void);
void visit(void (*each)(int32_t index, const char *label));
int print(const char *format, ...);
//- file: index.php
<?php
FFI::load(__DIR__ . '/shapes.h');

/**
 * @param ffi_scope<shapes> $lib
 * @param ffi_cdata<shapes, struct Point*> $point
 */
function accepted($lib, $point, int $size) {
  $point->x = $lib->ORIGIN + $point->next->x;
  $lib->verbosity = 1;
  $lib->move($point->next, $point->x);
  $lib->move(null, 1);
  $lib->print('%d', 1, 'a');
  $lib->visit(function ($index, $label) { echo $index + 1, $label; });
  $bytes = FFI::new("char[$size]");
  ffi_array_set($bytes, 0, 'a');
  echo ffi_array_get($bytes, 0), FFI::string($bytes), FFI::isNull($point->label), FFI::sizeof($bytes);
  $number = FFI::new('int64_t');
  $number->cdata = 5;
  $address = FFI::cast('void*', FFI::addr($point->x));
  return $lib->describe($point, 'at ');
}

/** @param ffi_cdata<shapes, struct Point*> $point */
function refused($point, ?string $prefix) {
  $lib = FFI::scope('shapes');
  $lib->move($point, '1'); //! error kphp/ffi-type: Cannot convert string to the C type int32_t; cast it with (int)
  $lib->move($lib->new('Point'), 1); //! error kphp/ffi-type: take its address
  $constant = $lib->origin();
  $lib->move($constant, 1); //! error kphp/ffi-type: it points to const
  $lib->describe($point, $prefix); //! error kphp/ffi-type: rule out null
  $point->weight = 1; //! error kphp/ffi-type: cast it with (float)
  $point->label = 'a'; //! error kphp/ffi-type: copy it into a char array
  $lib->visit(function ($index, $label) use ($prefix) {}); //! error kphp/ffi-callback
  $lib->visit(function ($index, $label) { throw new Exception(); }); //! error kphp/must-not-throw: called from C
  $ints = FFI::new('int[4]');
  ffi_array_get($ints, 1.5); //! error kphp/ffi-type: indexed by int
  FFI::string($ints); //! error kphp/ffi-type: pass the length too
  $line = $lib->new('struct Line');
  $lib->draw(clone $line->from, $line->dashes); //! error kphp/ffi-type: int8_t* straight on as int32_t*
  $inner = $line->from;
  $lib->draw($inner, null); //! error kphp/ffi-type: so clone it
  $nothing = $lib->move(null, 1); //! error kphp/void-value
  to_array_debug($point); //! error kphp/builtin-argument
}

class Counter {
  public int $total = 0;
  function count() {
    FFI::scope('shapes')->visit(function ($index, $label) { $this->total++; }); //! error kphp/ffi-callback
  }
}
(new Counter())->count();

$lib = FFI::scope('shapes');
$point = $lib->new('Point');
echo accepted($lib, FFI::addr($point), 4);
refused(FFI::addr($point), 'a');
