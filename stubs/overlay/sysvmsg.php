<?php

/** @replaces-resource */
class SysvMessageQueue {}
