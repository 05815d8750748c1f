<?php
function tables(PDO $pdo): void {
  $pdo->cubrid_schema(PDO::CUBRID_SCH_TABLE);
  echo PDO::SQLSRV_ENCODING_BINARY;
  echo PDO::FETCH_ASOC; //! warning php/undefined-class-constant
  $pdo->prepair(''); //! warning php/undefined-method
}
