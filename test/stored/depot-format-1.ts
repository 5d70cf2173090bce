// Written by `synopt build`. Do not edit it, but run that again when the help text changes.

import { load } from 'synopt/runtime';

export type Args =
  | Args1
  | Args2
  | Args3
  | Args4
  | Args5;

export type ArgsCommands =
  | { command: "add"; args: Args1; needsHandler: true }
  | { command: "serve"; args: Args2; needsHandler: true }
  | { command: "preview"; args: Args3; needsHandler: true }
  | { command: "debug"; args: Args4; needsHandler: true }
  | { command: ""; args: Args5; needsHandler: false; asks: "help" | "version" };

type Args1 = {
  add: true;
  serve: false;
  preview: false;
  debug: false;
  "<name>": string[];
  "--cache": boolean;
  "--tags": string[];
  "--size": [number, number] | null;
  "--old": boolean;
  "--port": number;
  "--mode": "fast" | "safe" | null;
  "--help": boolean;
  "--version": boolean;
};

type Args2 = {
  add: false;
  serve: true;
  preview: false;
  debug: false;
  "<name>": string[];
  "--cache": boolean;
  "--tags": string[];
  "--size": null;
  "--old": false;
  "--port": number;
  "--mode": null;
  "--help": boolean;
  "--version": boolean;
};

type Args3 = {
  add: false;
  serve: false;
  preview: true;
  debug: false;
  "<name>": string[];
  "--cache": boolean;
  "--tags": string[];
  "--size": null;
  "--old": false;
  "--port": number;
  "--mode": null;
  "--help": boolean;
  "--version": boolean;
};

type Args4 = {
  add: false;
  serve: false;
  preview: false;
  debug: true;
  "<name>": string[];
  "--cache": boolean;
  "--tags": string[];
  "--size": null;
  "--old": false;
  "--port": number;
  "--mode": null;
  "--help": boolean;
  "--version": boolean;
};

type Args5 = {
  add: false;
  serve: false;
  preview: false;
  debug: false;
  "<name>": string[];
  "--cache": boolean;
  "--tags": string[];
  "--size": null;
  "--old": false;
  "--port": number;
  "--mode": null;
  "--help": boolean;
  "--version": boolean;
};

type ArgsKeys = {
  add: { camel: "add"; keys: "add"; takesValue: false };
  serve: { camel: "serve"; keys: "serve"; takesValue: false };
  preview: { camel: "preview"; keys: "preview"; takesValue: false };
  debug: { camel: "debug"; keys: "debug"; takesValue: false };
  "<name>": { camel: "name"; keys: "<name>"; takesValue: true };
  "--cache": { camel: "cache"; keys: "--cache"; takesValue: false; names: "--cache" | "--no-cache"; value: boolean; rest: (string | false)[] };
  "--tags": { camel: "tags"; keys: "--tags"; takesValue: true; names: "--tags"; value: string[]; rest: string[] };
  "--size": { camel: "size"; keys: "--size"; takesValue: true; names: "--size"; value: [number, number] | null; rest: number[] };
  "--old": { camel: "old"; keys: "--old"; takesValue: false; names: "--old"; value: boolean; rest: string[] };
  "--port": { camel: "port"; keys: "--port"; takesValue: true; names: "-p" | "--port"; value: number; rest: number[] };
  "--mode": { camel: "mode"; keys: "--mode"; takesValue: true; names: "--mode"; value: "fast" | "safe" | null; rest: ("fast" | "safe")[] };
  "--help": { camel: "help"; keys: "--help"; takesValue: false; names: "--help"; value: boolean; rest: string[] };
  "--version": { camel: "version"; keys: "--version"; takesValue: false; names: "--version"; value: boolean; rest: string[] };
};

type Built = import('synopt/runtime').BuiltModule<Args, ArgsCommands, ArgsKeys>;

const built: Built = load({ format: 1, spec: '{\
"program":"depot",\
"text":"Keep a depot.\\n\\nUsage:\\n  depot add [options] <name>... [--mode=(fast|safe)]\\n  depot serve [serve options]\\n  depot preview [preview options]\\n  depot --help | --version\\n\\nCommands:\\n  add, a  Add crates.\\n\\nOptions:\\n  --[no-]cache    Keep a copy [default: yes].\\n  --tags=<list>   Labels [separator: ,] [env: DEPOT_TAGS].\\n  --size <w> <h>  How large [type: int] [range: 1..9].\\n  --old           As before [deprecated: leave it out].\\n\\nServe options:\\n  -p, --port=<n>  Where to listen [type: int] [default: 3000].\\n\\nPreview options:\\n  --port=<n>  Where to listen [type: int] [default: 4000].",\
"layout":[\
{"kind":"prose","text":"Keep a depot."},\
{"kind":"blank"},\
{"kind":"usage"},\
{"kind":"blank"},\
{"kind":"heading","text":"Commands:","title":"Commands"},\
{"kind":"entry","of":"command","description":{"heading":"Commands","text":"Add crates.","source":"  add, a  Add crates.","proseStart":10,"tags":[],"location":{"line":11,"column":3}}},\
{"kind":"blank"},\
{"kind":"heading","text":"Options:","title":"Options"},\
{"kind":"entry","of":"option","description":{"heading":"Options","text":"Keep a copy [default: yes].","source":"  --[no-]cache    Keep a copy [default: yes].","proseStart":18,"tags":[{"name":"default","value":"yes","start":30,"end":44,"location":{"line":15,"column":31}}],"location":{"line":15,"column":3}}},\
{"kind":"entry","of":"option","description":{"heading":"Options","text":"Labels [separator: ,] [env: DEPOT_TAGS].","source":"  --tags=<list>   Labels [separator: ,] [env: DEPOT_TAGS].","proseStart":18,"tags":[{"name":"separator","value":",","start":25,"end":39,"location":{"line":16,"column":26}},{"name":"env","value":"DEPOT_TAGS","start":40,"end":57,"location":{"line":16,"column":41}}],"location":{"line":16,"column":3}}},\
{"kind":"entry","of":"option","description":{"heading":"Options","text":"How large [type: int] [range: 1..9].","source":"  --size <w> <h>  How large [type: int] [range: 1..9].","proseStart":18,"tags":[{"name":"type","value":"int","start":28,"end":39,"location":{"line":17,"column":29}},{"name":"range","value":"1..9","start":40,"end":53,"location":{"line":17,"column":41}}],"location":{"line":17,"column":3}}},\
{"kind":"entry","of":"option","description":{"heading":"Options","text":"As before [deprecated: leave it out].","source":"  --old           As before [deprecated: leave it out].","proseStart":18,"tags":[{"name":"deprecated","value":"leave it out","start":28,"end":54,"location":{"line":18,"column":29}}],"location":{"line":18,"column":3}}},\
{"kind":"blank"},\
{"kind":"heading","text":"Serve options:","title":"Serve options"},\
{"kind":"entry","of":"option","description":{"heading":"Serve options","text":"Where to listen [type: int] [default: 3000].","source":"  -p, --port=<n>  Where to listen [type: int] [default: 3000].","proseStart":18,"tags":[{"name":"type","value":"int","start":34,"end":45,"location":{"line":21,"column":35}},{"name":"default","value":"3000","start":46,"end":61,"location":{"line":21,"column":47}}],"location":{"line":21,"column":3}}},\
{"kind":"blank"},\
{"kind":"heading","text":"Preview options:","title":"Preview options"},\
{"kind":"entry","of":"option","description":{"heading":"Preview options","text":"Where to listen [type: int] [default: 4000].","source":"  --port=<n>  Where to listen [type: int] [default: 4000].","proseStart":14,"tags":[{"name":"type","value":"int","start":30,"end":41,"location":{"line":24,"column":31}},{"name":"default","value":"4000","start":42,"end":57,"location":{"line":24,"column":43}}],"location":{"line":24,"column":3}}},\
{"kind":"blank"}],\
"usage":[\
{"pattern":{"type":"sequence","children":[{"type":"command","key":"add","location":{"line":4,"column":9},"aliases":["a"]},{"type":"shortcut","keys":["--cache","--tags","--size","--old"],"location":{"line":4,"column":13}},{"type":"repeat","children":[{"type":"positional","key":"<name>","location":{"line":4,"column":23}}],"location":{"line":4,"column":23}},{"type":"optional","children":[{"type":"option","key":"--mode","location":{"line":4,"column":34},"pins":["fast","safe"],"mayBeBare":false}],"location":{"line":4,"column":33}}],"location":{"line":4,"column":3}},"text":"depot add [options] <name>... [--mode=(fast|safe)]","location":{"line":4,"column":3}},\
{"pattern":{"type":"sequence","children":[{"type":"command","key":"serve","location":{"line":5,"column":9}},{"type":"shortcut","keys":["--port"],"section":"serve options","location":{"line":5,"column":15}}],"location":{"line":5,"column":3}},"text":"depot serve [serve options]","location":{"line":5,"column":3},"scope":0},\
{"pattern":{"type":"sequence","children":[{"type":"command","key":"preview","location":{"line":6,"column":9}},{"type":"shortcut","keys":["--port"],"section":"preview options","location":{"line":6,"column":17}}],"location":{"line":6,"column":3}},"text":"depot preview [preview options]","location":{"line":6,"column":3},"scope":1},\
{"pattern":{"type":"sequence","children":[{"type":"command","key":"debug","location":{"line":7,"column":9}}],"location":{"line":7,"column":3}},"text":"depot debug","location":{"line":7,"column":3},"hidden":true},\
{"pattern":{"type":"sequence","children":[{"type":"choice","children":[{"type":"option","key":"--help","location":{"line":8,"column":9}},{"type":"option","key":"--version","location":{"line":8,"column":18}}],"location":{"line":8,"column":8}}],"location":{"line":8,"column":3}},"text":"depot --help | --version","location":{"line":8,"column":3}}],\
"commands":[\
{"type":"command","key":"add","repeats":false,"tags":{},"descriptions":[{"heading":"Commands","text":"Add crates.","source":"  add, a  Add crates.","proseStart":10,"tags":[],"location":{"line":11,"column":3}}],"aliases":["a"],"location":{"line":4,"column":9}},\
{"type":"command","key":"serve","repeats":false,"tags":{},"descriptions":[],"location":{"line":5,"column":9}},\
{"type":"command","key":"preview","repeats":false,"tags":{},"descriptions":[],"location":{"line":6,"column":9}},\
{"type":"command","key":"debug","repeats":false,"tags":{"hidden":true},"descriptions":[{"heading":"Commands","text":"Look inside [hidden].","source":"  debug   Look inside [hidden].","proseStart":10,"tags":[{"name":"hidden","value":"","start":22,"end":30,"location":{"line":12,"column":23}}],"location":{"line":12,"column":3}}],"location":{"line":7,"column":9}}],\
"positionals":[\
{"type":"positional","key":"<name>","repeats":true,"tags":{},"descriptions":[],"location":{"line":4,"column":23}}],\
"options":[\
{"type":"option","key":"--cache","keys":["--cache"],"names":["--cache","--no-cache"],"specialNames":[{"name":"--no-cache","form":{"kind":"flag","min":0,"placeholder":""},"implied":false}],"descriptions":[{"heading":"Options","text":"Keep a copy [default: yes].","source":"  --[no-]cache    Keep a copy [default: yes].","proseStart":18,"tags":[{"name":"default","value":"yes","start":30,"end":44,"location":{"line":15,"column":31}}],"location":{"line":15,"column":3}}],"form":{"kind":"flag","min":0,"placeholder":""},"negatable":true,"repeatable":true,"repeats":true,"tags":{"default":"yes"},"location":{"line":15,"column":3}},\
{"type":"option","key":"--tags","keys":["--tags"],"names":["--tags"],"specialNames":[],"descriptions":[{"heading":"Options","text":"Labels [separator: ,] [env: DEPOT_TAGS].","source":"  --tags=<list>   Labels [separator: ,] [env: DEPOT_TAGS].","proseStart":18,"tags":[{"name":"separator","value":",","start":25,"end":39,"location":{"line":16,"column":26}},{"name":"env","value":"DEPOT_TAGS","start":40,"end":57,"location":{"line":16,"column":41}}],"location":{"line":16,"column":3}}],"form":{"kind":"one","min":1,"placeholder":"<list>"},"negatable":false,"repeatable":false,"repeats":false,"tags":{"separator":",","env":"DEPOT_TAGS"},"location":{"line":16,"column":3}},\
{"type":"option","key":"--size","keys":["--size"],"names":["--size"],"specialNames":[],"descriptions":[{"heading":"Options","text":"How large [type: int] [range: 1..9].","source":"  --size <w> <h>  How large [type: int] [range: 1..9].","proseStart":18,"tags":[{"name":"type","value":"int","start":28,"end":39,"location":{"line":17,"column":29}},{"name":"range","value":"1..9","start":40,"end":53,"location":{"line":17,"column":41}}],"location":{"line":17,"column":3}}],"form":{"kind":"tuple","min":2,"placeholder":"<w> <h>"},"negatable":false,"repeatable":false,"repeats":false,"tags":{"type":"int","min":1,"max":9},"location":{"line":17,"column":3}},\
{"type":"option","key":"--old","keys":["--old"],"names":["--old"],"specialNames":[],"descriptions":[{"heading":"Options","text":"As before [deprecated: leave it out].","source":"  --old           As before [deprecated: leave it out].","proseStart":18,"tags":[{"name":"deprecated","value":"leave it out","start":28,"end":54,"location":{"line":18,"column":29}}],"location":{"line":18,"column":3}}],"form":{"kind":"flag","min":0,"placeholder":""},"negatable":false,"repeatable":false,"repeats":false,"tags":{"deprecated":"leave it out"},"location":{"line":18,"column":3}},\
{"type":"option","key":"--port","keys":["--port"],"names":["-p","--port"],"specialNames":[],"descriptions":[{"heading":"Serve options","text":"Where to listen [type: int] [default: 3000].","source":"  -p, --port=<n>  Where to listen [type: int] [default: 3000].","proseStart":18,"tags":[{"name":"type","value":"int","start":34,"end":45,"location":{"line":21,"column":35}},{"name":"default","value":"3000","start":46,"end":61,"location":{"line":21,"column":47}}],"location":{"line":21,"column":3}},{"heading":"Preview options","text":"Where to listen [type: int] [default: 4000].","source":"  --port=<n>  Where to listen [type: int] [default: 4000].","proseStart":14,"tags":[{"name":"type","value":"int","start":30,"end":41,"location":{"line":24,"column":31}},{"name":"default","value":"4000","start":42,"end":57,"location":{"line":24,"column":43}}],"location":{"line":24,"column":3}}],"form":{"kind":"one","min":1,"placeholder":"<n>"},"negatable":false,"repeatable":false,"repeats":false,"tags":{"type":"int","default":"3000"},"location":{"line":21,"column":3},"section":"serve options"},\
{"type":"option","key":"--mode","keys":["--mode"],"names":["--mode"],"specialNames":[],"descriptions":[],"form":{"kind":"one","min":1,"placeholder":"(fast|safe)"},"negatable":false,"repeatable":false,"repeats":false,"tags":{"choices":["fast","safe"]},"location":{"line":4,"column":34},"pins":["fast","safe"]},\
{"type":"option","key":"--help","keys":["--help"],"names":["--help"],"specialNames":[],"descriptions":[],"form":{"kind":"flag","min":0,"placeholder":""},"negatable":false,"repeatable":false,"repeats":false,"tags":{},"location":{"line":8,"column":9}},\
{"type":"option","key":"--version","keys":["--version"],"names":["--version"],"specialNames":[],"descriptions":[],"form":{"kind":"flag","min":0,"placeholder":""},"negatable":false,"repeatable":false,"repeats":false,"tags":{},"location":{"line":8,"column":18}}],\
"scopes":[\
{"options":[{"type":"option","key":"--port","keys":["--port"],"names":["-p","--port"],"specialNames":[],"descriptions":[{"heading":"Serve options","text":"Where to listen [type: int] [default: 3000].","source":"  -p, --port=<n>  Where to listen [type: int] [default: 3000].","proseStart":18,"tags":[{"name":"type","value":"int","start":34,"end":45,"location":{"line":21,"column":35}},{"name":"default","value":"3000","start":46,"end":61,"location":{"line":21,"column":47}}],"location":{"line":21,"column":3}}],"form":{"kind":"one","min":1,"placeholder":"<n>"},"negatable":false,"repeatable":false,"repeats":false,"tags":{"type":"int","default":"3000"},"location":{"line":21,"column":3},"section":"serve options"}]},\
{"options":[{"type":"option","key":"--port","keys":["--port"],"names":["--port"],"specialNames":[],"descriptions":[{"heading":"Preview options","text":"Where to listen [type: int] [default: 4000].","source":"  --port=<n>  Where to listen [type: int] [default: 4000].","proseStart":14,"tags":[{"name":"type","value":"int","start":30,"end":41,"location":{"line":24,"column":31}},{"name":"default","value":"4000","start":42,"end":57,"location":{"line":24,"column":43}}],"location":{"line":24,"column":3}}],"form":{"kind":"one","min":1,"placeholder":"<n>"},"negatable":false,"repeatable":false,"repeats":false,"tags":{"type":"int","default":"4000"},"location":{"line":24,"column":3},"section":"preview options"}]}]}' });

export const docopt: Built['docopt'] = built.docopt;

export const compile: Built['compile'] = built.compile;
