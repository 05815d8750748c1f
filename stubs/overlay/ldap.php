<?php

namespace {
    /**
     * @return benevolent<LDAP\Result|array<LDAP\Result|false>|false>
     * @phpstan-impure
     */
    function ldap_search() {}

    /**
     * @return benevolent<LDAP\Result|array<LDAP\Result|false>|false>
     * @phpstan-impure
     */
    function ldap_read() {}

    /**
     * @return benevolent<LDAP\Result|array<LDAP\Result|false>|false>
     * @phpstan-impure
     */
    function ldap_list() {}
}

namespace LDAP {
    /** @replaces-resource */
    class Connection {}

    /** @replaces-resource */
    class Result {}

    /** @replaces-resource */
    class ResultEntry {}
}
