/// <reference types="lua-types/5.3" />
/// <reference path="./console.d.ts" />
