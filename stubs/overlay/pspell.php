<?php

namespace PSpell {
    /** @replaces-resource */
    class Dictionary {}

    /** @replaces-resource */
    class Config {}
}
