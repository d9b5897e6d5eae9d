import "../kinds/chain.ts";
