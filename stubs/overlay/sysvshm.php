<?php

/** @replaces-resource */
class SysvSharedMemory {}
