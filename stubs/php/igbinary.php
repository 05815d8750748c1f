<?php
// The igbinary extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

function igbinary_serialize($value) {}
function igbinary_unserialize($str) {}
