/** PHP's functions that go by several names. */
const ALIASES: readonly (readonly string[])[] = [
  ['count', 'sizeof'],
  ['current', 'pos'],
  ['array_key_exists', 'key_exists'],
  ['disk_free_space', 'diskfreespace'],
  ['floatval', 'doubleval'],
  ['fwrite', 'fputs'],
  ['get_included_files', 'get_required_files'],
  ['highlight_file', 'show_source'],
  ['implode', 'join'],
  ['ini_set', 'ini_alter'],
  ['is_float', 'is_double', 'is_real'],
  ['is_int', 'is_integer', 'is_long'],
  ['is_writable', 'is_writeable'],
  ['rtrim', 'chop'],
  ['stream_set_write_buffer', 'set_file_buffer'],
  ['strstr', 'strchr'],
  ['trigger_error', 'user_error'],
];

const SPELLINGS = new Map(ALIASES.flatMap((names) => names.map((name) => [name, names] as const)));

/** All the names of a function, the given one among them. */
export function spellingsOf(name: string): readonly string[] {
  return SPELLINGS.get(name.toLowerCase()) ?? [name];
}
