<?php

namespace IMAP {
    /** @replaces-resource */
    class Connection {}
}
