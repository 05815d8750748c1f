<?php

/** @return non-empty-list<non-falsy-string> */
function filter_list() {}
