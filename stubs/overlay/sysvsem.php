<?php

/** @replaces-resource */
class SysvSemaphore {}
