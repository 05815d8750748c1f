//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/
<?php
$lib = FFI::cdef('#define FFI_SCOPE "tiny"
  struct Cell { int value; };
  int twice(int n);');

FFI::cdef('#define FFI_SCOPE "twin"' . "\nint one();"); //! error kphp/ffi-type: declared twice
FFI::cdef('#define FFI_SCOPE "twin"' . "\nint other();"); //! error kphp/ffi-type: declared twice
FFI::cdef("int fine();\nFILE *open();"); //! error kphp/ffi-type: line 2 of the C declarations: FILE is not a known type
FFI::scope('huge'); //! error kphp/ffi-type: declares the scope huge
$lib->thrice(1); //! error kphp/ffi-type: declares no function thrice()
$lib->twice(); //! error kphp/ffi-type: passes 0 of 1 arguments to int32_t twice(int32_t n)
echo $lib->new('struct Cell')->size; //! error kphp/ffi-type: struct Cell has no field size
$lib->new('struct Row'); //! error kphp/ffi-type: declares no struct Row
FFI::new('struct Cell'); //! error kphp/ffi-type: call it on the scope
FFI::cast('int', $lib->new('struct Cell')); //! error kphp/ffi-type: read one of its fields

/** @param ffi_cdata<tiny, union Cell> $cell */ //! error kphp/ffi-type: write struct Cell
function show($cell) {}
show(null);
