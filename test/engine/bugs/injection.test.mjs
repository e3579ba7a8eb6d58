import { check, SUSPECT } from '../support/checks.mjs';

check('the list of an AMD module matches its parameters', 'W610 W611 W612', [
  "define(['common/interface', 'support/ui'], function (UI, Support) { return UI(Support); });",
  "function make(a, socket) { return a(socket); }\nif (isNode) make(1, 2);\nelse define(['a'], make);",
  "define(['jquery', 'app/user-list', 'plugin'], function ($, UserList) { $(UserList); });",
  "define('a', ['cart'], function (cart, «W610»money) { money(cart); });",
  "require(['cart'], (cart, «W610»money) => money(cart));",
  "function make(cart, «W610»money) { money(cart); }\ndefine(['cart'], make);",
  "define(['cart', 'text!./money.js'], function («W611»money, cart) { money(cart); });",
  "define(['jquery', 'plugin', 'lib/cart'], function ($, «W611»Cart) { $(Cart); });",
  "define(['views/user', 'models/user'], function (View, User) { View(User); });",
  "define(['shop/main', 'css!shop'], function (shop) { shop(); });",
  "define(['a'], function (a, undefined, count, extra) { count = a === undefined; });",
  'define([...names], function (a, b) { a(b); });',
  'define(function (require, exports) { exports.a = require("a"); });',
]);

check('the list of an AngularJS function matches its parameters', 'W610 W611 W612', [
  "app.controller('A', ['$scope', '$http', function (s, h) { s.a = h; }]);",
  "app.controller('A', ['$scope', function ($scope, «W610»$http) { $scope.a = $http; }]);",
  "app.run(['$scope', '$http', function («W611»$http, $scope) { $scope.a = $http; }]);",
  "app.state({ resolve: { a: ['$q', ($q, «W610»b) => $q(b)] }, controller: ['$q', ($q, «W610»b) => $q(b)] });",
  "A.$inject = ['$q'];\nfunction A($q, «W610»b) { $q(b); }",
  "class A { constructor(«W611»b, $q) { $q(b); } }\nA.$inject = ['$q', 'b'];",
  "class A { static $inject = ['$q']; constructor($q, «W610»b) { $q(b); } }",
  "app.run(['$q', 'eager', function ($q) { $q(); }]);",
  [SUSPECT, "app.run(['$q', «W612»'eager', function ($q) { $q(); }]);"],
  [SUSPECT, "app.run(['$q', 'b', function () { a(arguments); }]);"],
  "routes.push(['name', function (request, response) { response(request); }]);",
]);
