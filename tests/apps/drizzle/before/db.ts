import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, serial, text } from "drizzle-orm/pg-core";

export const users = pgTable("users", {
  id: serial().primaryKey(),
  email: text().notNull().unique(),
  password: text(),
  role: text().notNull().default("reader"),
});

export const notes = pgTable("notes", {
  id: serial().primaryKey(),
  userId: integer("user_id").notNull().references(() => users.id),
  body: text().notNull(),
});

export const db = drizzle(process.env.DATABASE_URL ?? "postgres://localhost/none");
