import type { LibraryModule } from "../../../runtime/modules.ts";
import { accessModule } from "./access.ts";
import { collectableModules } from "./collectable.ts";
import { enumModule } from "./enum.ts";
import { enumerableModules } from "./enumerable.ts";
import { arrayModule } from "./erlang/array.ts";
import { digraphModules } from "./erlang/digraph.ts";
import { gbTreesModule } from "./erlang/gb_trees.ts";
import { listsModule } from "./erlang/lists.ts";
import { mapsModule } from "./erlang/maps.ts";
import { dictModules } from "./erlang/dicts.ts";
import { proplistsModule } from "./erlang/proplists.ts";
import { queueModule } from "./erlang/queue.ts";
import { randModule } from "./erlang/rand.ts";
import { randomModule } from "./erlang/random.ts";
import { setModules } from "./erlang/sets.ts";
import { keywordModule } from "./keyword.ts";
import { listModule } from "./list.ts";
import { mapModule } from "./map.ts";
import { mapSetModule } from "./map_set.ts";
import { rangeModule } from "./range.ts";
import { retiredModules } from "./retired.ts";
import { streamModules } from "./stream.ts";
import { tupleModule } from "./tuple.ts";

export const collectionModules: readonly LibraryModule[] = [
  accessModule,
  enumModule,
  keywordModule,
  listModule,
  mapModule,
  mapSetModule,
  rangeModule,
  tupleModule,
  ...collectableModules,
  ...enumerableModules,
  ...streamModules,
  arrayModule,
  gbTreesModule,
  listsModule,
  mapsModule,
  ...dictModules,
  proplistsModule,
  queueModule,
  randModule,
  randomModule,
  ...setModules,
  ...digraphModules,
  ...retiredModules,
];
