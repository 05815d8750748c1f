//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/modulite-manifest
//- file: index.php
<?php
function shared() { echo 1; }
echo Shop\Cart::A, Shop\Stock\Item::A, Broken\Thing::A;
//- file: Shop/.modulite.yaml
name: "@shop"
namespace: "Shop"
export:
  - "Cart"
  - "Basket" #! error kphp/modulite-manifest: Cannot find Shop\Basket
  - "\\shared()" #! error kphp/modulite-manifest: only what its own files declare
  - "" #! error kphp/modulite-manifest: Expected the name of a symbol
force-internal:
  - "Stock\\Item" #! error kphp/modulite-manifest: only members of classes
require:
  - "@shop" #! error kphp/modulite-manifest: requires itself
  - "@nowhere" #! error kphp/modulite-manifest: named @nowhere
  - "Stock\\Item" #! error kphp/modulite-manifest: require that modulite instead
  - "#some/package"
//- file: Shop/Cart.php
<?php
namespace Shop;
class Cart { const A = 1; }
//- file: Shop/Stock/.modulite.yaml
name: "@stock" #! error kphp/modulite-manifest: name it @shop/stock
namespace: "Shop\\Stock"
export: ["Item"]
require:
//- file: Shop/Stock/Item.php
<?php
namespace Shop\Stock;
class Item { const A = 1; }
//- file: Broken/.modulite.yaml
name: @broken #! error kphp/modulite-manifest: not valid YAML
//- file: Broken/Thing.php
<?php
namespace Broken;
class Thing { const A = 1; }
