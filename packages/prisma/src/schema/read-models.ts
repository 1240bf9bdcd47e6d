import { type Block, listIn, type Member, nameIn, readBlocks } from "./blocks.ts";
import type { Enum, Field, Model, Relation } from "./model.ts";

/** The models and views of a schema, by name. The client's own data model lacks lists, keys and native types. */
export function readModels(source: string): Map<string, Model> {
  const blocks = readBlocks(source);
  const byName = (...keywords: string[]): Map<string, Block> =>
    new Map(blocks.filter(({ keyword }) => keywords.includes(keyword)).map((block) => [block.name, block]));
  const enums = byName("enum");
  const modelBlocks = byName("model", "view");

  const models = new Map<string, Model>();
  for (const [name, block] of modelBlocks) {
    const scalars = block.members.filter((member) => !modelBlocks.has(typeOf(member)));
    const fields = new Map(scalars.map((member) => [member.name, toField(member, enums.get(typeOf(member)))]));
    models.set(name, {
      name,
      table: dbNameOf(block),
      fields,
      relations: new Map(),
      key: keyOf(block),
      uniques: uniquesOf(block),
    });
  }
  for (const model of models.values()) {
    for (const member of modelBlocks.get(model.name)?.members ?? []) {
      const target = models.get(typeOf(member));
      if (target === undefined) continue;
      const opposite = modelBlocks
        .get(target.name)
        ?.members.find(
          (other) => other !== member && typeOf(other) === model.name && labelOf(other) === labelOf(member),
        );
      model.relations.set(member.name, toRelation(model, member, target, opposite));
    }
  }
  return models;
}

const typeOf = ({ type }: Member): string => type[0] ?? "";
const isList = ({ type }: Member): boolean => type.includes("[");
const labelOf = ({ attributes }: Member): string | undefined => nameIn(attributes.get("@relation"));
const dbNameOf = ({ name, attributes }: Block): string => nameIn(attributes.get("@@map")) ?? name;

function toField(member: Member, enumBlock: Block | undefined): Field {
  const { name, type, attributes } = member;
  return {
    name,
    column: nameIn(attributes.get("@map")) ?? name,
    type: typeOf(member),
    // The prefix is the name of the datasource, which need not be "db".
    nativeType: [...attributes.keys()].find((attribute) => attribute.includes("."))?.split(".")[1],
    enum: enumBlock && toEnum(enumBlock),
    isList: isList(member),
    isOptional: type.includes("?"),
    isUpdatedAt: attributes.has("@updatedAt"),
  };
}

function toEnum(block: Block): Enum {
  return {
    dbName: dbNameOf(block),
    dbSchema: nameIn(block.attributes.get("@@schema")),
    hasMappedValues: block.members.some(({ attributes }) => attributes.has("@map")),
  };
}

function toRelation(model: Model, member: Member, target: Model, opposite: Member | undefined): Relation {
  const holdsKey = listIn(member.attributes.get("@relation"), "fields").length > 0;
  const declaration = (holdsKey ? member : opposite)?.attributes.get("@relation");
  const fieldsOf = ({ fields }: Model, isHolder: boolean): Field[] =>
    listIn(declaration, isHolder ? "fields" : "references").flatMap((name) => fields.get(name) ?? []);
  const isImplicit = isList(member) && opposite !== undefined && isList(opposite);
  return {
    name: member.name,
    target,
    opposite: opposite?.name,
    isList: isList(member),
    holdsKey,
    from: fieldsOf(model, holdsKey),
    to: fieldsOf(target, !holdsKey),
    joinTable: isImplicit ? `_${labelOf(member) ?? [model.name, target.name].sort().join("To")}` : undefined,
  };
}

function keyOf(block: Block): Model["key"] {
  for (const attribute of ["@id", "@unique"]) {
    const single = block.members.find(({ attributes }) => attributes.has(attribute));
    if (single) return { name: single.name, fields: [single.name] };
    const compound = block.attributes.get(`@${attribute}`);
    const fields = listIn(compound);
    if (compound) return { name: nameIn(compound) ?? fields.join("_"), fields };
  }
  return { name: "", fields: [] };
}

function uniquesOf({ members, compoundKeys }: Block): string[][] {
  const singles = members.filter(({ attributes }) => attributes.has("@id") || attributes.has("@unique"));
  return [...singles.map(({ name }) => [name]), ...compoundKeys];
}
