# What no available PHP build shows. The generator applies it over what the builds say.
# Entries: function(), CONSTANT, Class, Class::method(), Class::CONSTANT, Class::$property, function()$parameter.
# * stands for any letters.
# A parameter that came in a version takes those after it along. Of two versions that match, the later one counts.

since:
  # Always there, but missing from the older builds, which were configured without them or do not reflect them.
  '7.0': >
    imagecreatefromwebp() imagewebp() imageftbbox() imagefttext() imagettfbbox() imagettftext()
    DatePeriod::$start DatePeriod::$current DatePeriod::$end DatePeriod::$interval DatePeriod::$recurrences
    DatePeriod::$include_start_date
  '7.1': >
    is_iterable() session_create_id() session_gc() curl_multi_errno() curl_share_errno() curl_share_strerror()
    hash_hkdf() openssl_get_curve_names() pcntl_async_signals() pcntl_signal_get_handler()
    ArgumentCountError ReflectionClassConstant ReflectionNamedType Closure::fromCallable()
    ReflectionClass::getReflectionConstant() ReflectionClass::getReflectionConstants()
    JSON_UNESCAPED_LINE_TERMINATORS FILTER_FLAG_EMAIL_UNICODE IMAGETYPE_WEBP MT_RAND_* PHP_FD_SETSIZE
    getopt()$rest_index unpack()$offset get_headers()$context mt_srand()$mode srand()$mode
    openssl_encrypt()$tag openssl_decrypt()$tag DateTime::setTime()$microsecond
    DateTimeImmutable::setTime()$microsecond date_time_set()$microsecond
  '7.2': >
    spl_object_id() stream_isatty() mb_chr() mb_ord() mb_scrub() hash_hmac_algos() ftp_append() ftp_mlsd()
    imagebmp() imagecreatefrombmp() imagegetclip() imagesetclip() imageopenpolygon() imageresolution()
    openssl_pkcs7_read() socket_addrinfo_*() ldap_exop*() ldap_parse_exop()
    HashContext DOMNodeList::count() DOMNamedNodeMap::count() ReflectionClass::isIterable()
    ZipArchive::count() ZipArchive::setEncryption*() DatePeriod::getRecurrences()
    PHP_OS_FAMILY PHP_FLOAT_* PREG_UNMATCHED_AS_NULL JSON_INVALID_UTF8_* FILEINFO_EXTENSION
    PASSWORD_ARGON2I PASSWORD_ARGON2_DEFAULT_* PDO::PARAM_STR_* PDO::ATTR_DEFAULT_STR_PARAM
  '7.3': >
    gmp_binomial() gmp_kronecker() gmp_lcm() gmp_perfect_power() ldap_*_ext() PASSWORD_ARGON2ID
  '7.4': >
    imagecreatefromtga() pcntl_unshare() PASSWORD_ARGON2_PROVIDER
    preg_replace_callback()$flags preg_replace_callback_array()$flags
  '8.0': >
    AddressInfo Socket Shmop SysvMessageQueue SysvSemaphore SysvSharedMemory EnchantBroker EnchantDictionary
    ldap_count_references() enchant_dict_add() enchant_dict_is_added()
    easter_date()$mode ReflectionClass::getConstants()$filter ReflectionClass::getReflectionConstants()$filter
    Phar::getMetadata()$unserializeOptions PharData::getMetadata()$unserializeOptions
    PharFileInfo::getMetadata()$unserializeOptions ZipArchive::addEmptyDir()$flags ZipArchive::addFile()$flags
    ZipArchive::addFromString()$flags
  '8.1': >
    FTP\Connection IMAP\Connection LDAP\* PgSql\* PSpell\* sodium_crypto_*ristretto255*()
    sodium_crypto_stream_xchacha20() sodium_crypto_stream_xchacha20_keygen() sodium_crypto_stream_xchacha20_xor()
  '8.2': >
    sodium_crypto_stream_xchacha20_xor_ic() imap_is_open() odbc_connection_string_*()

optional:
  '7.3': bcscale()$scale

deprecated:
  '7.2': read_exif_data()
  '8.0': enchant_broker_free() enchant_broker_free_dict() enchant_dict_add_to_personal() enchant_dict_is_in_session()
    shmop_close() pg_cmdtuples() pg_errormessage() pg_fieldname() pg_fieldnum() pg_fieldsize() pg_fieldtype()
    pg_freeresult() pg_getlastoid() pg_numfields() pg_numrows() pg_result() pg_fieldprtlen() pg_fieldisnull()
    pg_locreate() pg_lounlink() pg_loopen() pg_loclose() pg_loread() pg_lowrite() pg_loreadall() pg_loimport()
    pg_loexport() pg_setclientencoding() pg_clientencoding() PGSQL_LIBPQ_VERSION_STR ENCHANT_MYSPELL ENCHANT_ISPELL
    enchant_broker_*_dict_path()
  '8.1': mhash*() odbc_result_all() NIL
  '8.4': E_STRICT SUNFUNCS_RET_*
  '8.5': socket_set_timeout()

# Constants whose value depends on the machine or the build. So does any on whose value two builds disagree.
varying: >
  PHP_VERSION* PHP_*_VERSION PHP_OS* PHP_SAPI PHP_EOL PHP_INT_* PHP_FLOAT_* PHP_MAXPATHLEN PHP_FD_SETSIZE PHP_ZTS
  PHP_DEBUG PHP_BINARY PHP_*DIR PHP_PREFIX PHP_CONFIG_FILE_PATH PHP_SHLIB_SUFFIX PHP_BUILD_DATE PHP_CLI_PROCESS_TITLE
  ZEND_* PEAR_* DEFAULT_INCLUDE_PATH DIRECTORY_SEPARATOR PATH_SEPARATOR STDIN STDOUT STDERR INF NAN T_* CHAR_MAX
  *_VERSION *_VERSION_STR OPENSSL_VERSION_* OPENSSL_DEFAULT_STREAM_CIPHERS PCRE_VERSION_* PCRE_JIT_SUPPORT ZLIB_VERNUM
  GD_BUNDLED ICONV_IMPL XML_SAX_IMPL READLINE_LIB MYSQLI_IS_MARIADB MONGODB_STABILITY EXIF_USE_MBSTRING
  PASSWORD_ARGON2_PROVIDER PASSWORD_BCRYPT_DEFAULT_COST CRYPT_* ODBC_TYPE MEMCACHE_HAVE_SESSION
  SIG* PCNTL_E* SOCKET_E* AF_INET6 SO_* SOL_SOCKET MSG_* POSIX_RLIMIT_* LC_* GLOB_* FNM_* LOG_* STREAM_PF_INET6
  Imagick::IMAGICK_EXT* Imagick::USE_ZEND_MM Memcached::HAVE_* Memcached::LIBMEMCACHED_VERSION_HEX
  IntlChar::UNICODE_VERSION ZipArchive::LIBZIP_VERSION

# Extensions with releases of their own: what they deprecate has nothing to do with the version of PHP.
unbundled: amqp apcu ast ds igbinary imagick mailparse mcrypt memcache memcached mongodb msgpack redis ssh2 xdebug yaml
