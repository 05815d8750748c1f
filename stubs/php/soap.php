<?php
// The soap extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

namespace {
    const SOAP_1_1 = 1;
    const SOAP_1_2 = 2;
    const SOAP_PERSISTENCE_SESSION = 1;
    const SOAP_PERSISTENCE_REQUEST = 2;

    /** @deprecated 8.4 as enabling all functions is a possible security concern */
    const SOAP_FUNCTIONS_ALL = 999;

    const SOAP_ENCODED = 1;
    const SOAP_LITERAL = 2;
    const SOAP_RPC = 1;
    const SOAP_DOCUMENT = 2;
    const SOAP_ACTOR_NEXT = 1;
    const SOAP_ACTOR_NONE = 2;
    const SOAP_ACTOR_UNLIMATERECEIVER = 3;
    const SOAP_COMPRESSION_ACCEPT = 32;
    const SOAP_COMPRESSION_GZIP = 0;
    const SOAP_COMPRESSION_DEFLATE = 16;
    const SOAP_AUTHENTICATION_BASIC = 0;
    const SOAP_AUTHENTICATION_DIGEST = 1;
    const UNKNOWN_TYPE = 999998;
    const XSD_STRING = 101;
    const XSD_BOOLEAN = 102;
    const XSD_DECIMAL = 103;
    const XSD_FLOAT = 104;
    const XSD_DOUBLE = 105;
    const XSD_DURATION = 106;
    const XSD_DATETIME = 107;
    const XSD_TIME = 108;
    const XSD_DATE = 109;
    const XSD_GYEARMONTH = 110;
    const XSD_GYEAR = 111;
    const XSD_GMONTHDAY = 112;
    const XSD_GDAY = 113;
    const XSD_GMONTH = 114;
    const XSD_HEXBINARY = 115;
    const XSD_BASE64BINARY = 116;
    const XSD_ANYURI = 117;
    const XSD_QNAME = 118;
    const XSD_NOTATION = 119;
    const XSD_NORMALIZEDSTRING = 120;
    const XSD_TOKEN = 121;
    const XSD_LANGUAGE = 122;
    const XSD_NMTOKEN = 123;
    const XSD_NAME = 124;
    const XSD_NCNAME = 125;
    const XSD_ID = 126;
    const XSD_IDREF = 127;
    const XSD_IDREFS = 128;
    const XSD_ENTITY = 129;
    const XSD_ENTITIES = 130;
    const XSD_INTEGER = 131;
    const XSD_NONPOSITIVEINTEGER = 132;
    const XSD_NEGATIVEINTEGER = 133;
    const XSD_LONG = 134;
    const XSD_INT = 135;
    const XSD_SHORT = 136;
    const XSD_BYTE = 137;
    const XSD_NONNEGATIVEINTEGER = 138;
    const XSD_UNSIGNEDLONG = 139;
    const XSD_UNSIGNEDINT = 140;
    const XSD_UNSIGNEDSHORT = 141;
    const XSD_UNSIGNEDBYTE = 142;
    const XSD_POSITIVEINTEGER = 143;
    const XSD_NMTOKENS = 144;
    const XSD_ANYTYPE = 145;
    const XSD_ANYXML = 147;
    const APACHE_MAP = 200;
    const SOAP_ENC_OBJECT = 301;
    const SOAP_ENC_ARRAY = 300;
    const XSD_1999_TIMEINSTANT = 401;
    const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
    const XSD_1999_NAMESPACE = 'http://www.w3.org/1999/XMLSchema';
    const SOAP_SINGLE_ELEMENT_ARRAYS = 1;
    const SOAP_WAIT_ONE_WAY_CALLS = 2;
    const SOAP_USE_XSI_ARRAY_TYPE = 4;
    const WSDL_CACHE_NONE = 0;
    const WSDL_CACHE_DISK = 1;
    const WSDL_CACHE_MEMORY = 2;
    const WSDL_CACHE_BOTH = 3;
    const SOAP_SSL_METHOD_TLS = 0;
    const SOAP_SSL_METHOD_SSLv2 = 1;
    const SOAP_SSL_METHOD_SSLv3 = 2;
    const SOAP_SSL_METHOD_SSLv23 = 3;
    function use_soap_error_handler(bool $enable = true): bool {}
    function is_soap_fault(mixed $object): bool {}

    class SoapClient
    {
        private ?string $uri;
        private ?int $style;
        private ?int $use;
        private ?string $location;
        private bool $trace;
        private ?int $compression;
        private ?Soap\Sdl $sdl;
        private ?array $typemap;
        private $httpsocket;
        private ?Soap\Url $httpurl;
        private ?string $_login;
        private ?string $_password;
        private bool $_use_digest;
        private ?string $_digest;
        private ?string $_proxy_host;
        private ?int $_proxy_port;
        private ?string $_proxy_login;
        private ?string $_proxy_password;
        private bool $_exceptions;
        private ?string $_encoding;
        private ?array $_classmap;
        private ?int $_features;
        private int $_connection_timeout;
        private $_stream_context;
        private ?string $_user_agent;
        private bool $_keep_alive;
        private ?int $_ssl_method;
        private int $_soap_version;
        private ?int $_use_proxy;
        private array $_cookies;
        private ?array $__default_headers;
        private ?SoapFault $__soap_fault;
        private ?string $__last_request;
        private ?string $__last_response;
        private ?string $__last_request_headers;
        private ?string $__last_response_headers;
        public function __construct(?string $wsdl, array $options = []) {}

        /** @tentative-return */
        public function __call(string $name, array $args): mixed {}

        /** @tentative-return */
        public function __soapCall(string $name, array $args, ?array $options = null, $inputHeaders = null, &$outputHeaders = null): mixed {}

        /** @tentative-return */
        public function __getFunctions(): ?array {}

        /** @tentative-return */
        public function __getTypes(): ?array {}

        /** @tentative-return */
        public function __getLastRequest(): ?string {}

        /** @tentative-return */
        public function __getLastResponse(): ?string {}

        /** @tentative-return */
        public function __getLastRequestHeaders(): ?string {}

        /** @tentative-return */
        public function __getLastResponseHeaders(): ?string {}

        /**
         * @from 8.5
         * @tentative-return
         */
        public function __doRequest(string $request, string $location, string $action, int $version, bool $oneWay = false, ?string $uriParserClass = null): ?string {}

        /**
         * @before 8.5
         * @tentative-return
         */
        public function __doRequest(string $request, string $location, string $action, int $version, bool $oneWay = false): ?string {}

        /** @tentative-return */
        public function __setCookie(string $name, ?string $value = null): void {}

        /** @tentative-return */
        public function __getCookies(): array {}

        /** @tentative-return */
        public function __setSoapHeaders($headers = null): bool {}

        /** @tentative-return */
        public function __setLocation(?string $location = null): ?string {}
    }

    class SoapVar
    {
        public int $enc_type;
        public mixed $enc_value;
        public ?string $enc_stype;
        public ?string $enc_ns;
        public ?string $enc_name;
        public ?string $enc_namens;
        public function __construct(mixed $data, ?int $encoding, ?string $typeName = null, ?string $typeNamespace = null, ?string $nodeName = null, ?string $nodeNamespace = null) {}
    }

    class SoapServer
    {
        private ?SoapFault $__soap_fault;

        /** @removed 8.2 */
        private $service;

        public function __construct(?string $wsdl, array $options = []) {}

        /**
         * @from 8.5
         * @tentative-return
         */
        public function fault(string $code, string $string, string $actor = "", mixed $details = null, string $name = "", string $lang = ""): void {}

        /**
         * @before 8.5
         * @tentative-return
         */
        public function fault(string $code, string $string, string $actor = "", mixed $details = null, string $name = ""): void {}

        /** @tentative-return */
        public function addSoapHeader(SoapHeader $header): void {}

        /** @tentative-return */
        public function setPersistence(int $mode): void {}

        /** @tentative-return */
        public function setClass(string $class, mixed ...$args): void {}

        /** @tentative-return */
        public function setObject(object $object): void {}

        /** @tentative-return */
        public function getFunctions(): array {}

        /** @tentative-return */
        public function addFunction($functions): void {}

        /** @tentative-return */
        public function handle(?string $request = null): void {}

        /** @since 8.4 */
        public function __getLastResponse(): ?string {}
    }

    class SoapFault extends Exception
    {
        public string $faultstring;
        public ?string $faultcode;
        public ?string $faultcodens;
        public ?string $faultactor;
        public mixed $detail;
        public ?string $_name;
        public mixed $headerfault;

        /** @since 8.5 */
        public string $lang;

        /** @from 8.5 */
        public function __construct(array|string|null $code, string $string, ?string $actor = null, mixed $details = null, ?string $name = null, mixed $headerFault = null, string $lang = "") {}

        /** @before 8.5 */
        public function __construct(array|string|null $code, string $string, ?string $actor = null, mixed $details = null, ?string $name = null, mixed $headerFault = null) {}

        public function __toString(): string {}
    }

    class SoapParam
    {
        public string $param_name;
        public mixed $param_data;
        public function __construct(mixed $data, string $name) {}
    }

    class SoapHeader
    {
        public string $namespace;
        public string $name;
        public mixed $data;
        public bool $mustUnderstand;
        public string|int|null $actor;
        public function __construct(string $namespace, string $name, mixed $data = UNKNOWN, bool $mustUnderstand = false, string|int|null $actor = null) {}
    }
}

namespace Soap {
    /** @since 8.4 */
    final class Url {}

    /** @since 8.4 */
    final class Sdl {}
}
