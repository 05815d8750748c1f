/** The built-ins that real code calls most, commonest first. */
const COMMON_FUNCTIONS = `
  count is_array in_array sprintf substr array_merge implode is_string str_replace trim strpos is_null preg_match
  explode strlen array_keys array_map preg_replace array_key_exists strtolower define function_exists func_get_args
  defined array_values array_filter is_callable call_user_func get_class array_unique is_object is_numeric time
  file_exists method_exists htmlspecialchars intval max class_exists is_int reset dirname array_pop str_contains
  serialize rtrim strtr array_diff realpath array_fill_keys json_encode array_shift gettype preg_quote microtime
  file_get_contents array_slice parse_url md5 header str_repeat min str_starts_with is_dir json_decode fclose strval
  trigger_error unserialize basename preg_replace_callback array_push printf fopen preg_split fwrite unpack
  rawurlencode is_bool strtoupper round ltrim current fread array_search sort ord key ksort func_num_args is_file
  compact array_unshift array_intersect extension_loaded assert preg_match_all mb_strlen ini_get unlink
  str_ends_with var_dump
`
  .trim()
  .split(/\s+/);

/** From 1 for the commonest down to a half; all other functions have none. */
export const COMMONNESS: ReadonlyMap<string, number> = new Map(
  COMMON_FUNCTIONS.map((name, rank) => [name, 1 - rank / COMMON_FUNCTIONS.length / 2]),
);
