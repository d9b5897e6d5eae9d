import "reflect-metadata";
import { Body, Controller, Get, Module, Post, Query, StandardSchemaValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { s } from "okshape";
import * as wire from "okshape/wire";
import { entries } from "./entries";

export const Signup = wire.json(s.object({ name: s.string().trim().min(2), born: s.date() }));
export const Search = wire.query(s.object({ page: s.int().min(1).default(1) }));

@Controller()
class Users {
  @Post("users")
  create(@Body({ schema: Signup }) { name, born }: s.Infer<typeof Signup>) {
    return { name, year: born.getUTCFullYear() };
  }

  @Get("users")
  list(@Query({ schema: Search }) search: s.Infer<typeof Search>) {
    return search;
  }

  @Get("entries")
  entries() {
    const names = Object.entries(entries).map(([entry, exported]) => [entry, Object.keys(exported).sort()]);
    return Object.fromEntries(names);
  }
}

@Module({ controllers: [Users] })
class App {}

async function main() {
  const app = await NestFactory.create(App, new FastifyAdapter(), { logger: ["error"] });
  app.useGlobalPipes(new StandardSchemaValidationPipe());
  await app.listen(0, "127.0.0.1");
  console.log(await app.getUrl());
}

main();
