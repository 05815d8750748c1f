<?php

/** @phpstan-impure */
function readline() {}
