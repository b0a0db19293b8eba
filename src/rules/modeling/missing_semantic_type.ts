import type { Category, Field, Framework } from "../../model/types.ts";
import { constructorOf } from "../roles.ts";
import { defineRule } from "../rule.ts";
import { allModelFields } from "./models.ts";

interface Meaning {
  what: string;
  name: RegExp;
  /** The primitive types that lose it. Whole cents are a sound way to keep money. */
  primitives: Category[];
  /** Whether a field has reason to stay primitive. */
  spares?(field: Field): boolean;
  /** The type for it, by framework; under `plain` for all others. */
  types: Partial<Record<Framework, string>> & { plain: string };
}

const MEANINGS: Meaning[] = [
  {
    what: "an email address",
    name: /(?:^|_)e_?mail(?:_address)?$/,
    primitives: ["string"],
    types: {
      django: "`EmailField`",
      pydantic: "`EmailStr`",
      sqlalchemy: "`EmailType` of SQLAlchemy-Utils",
      plain: "an `Email` type of your own",
    },
  },
  {
    what: "a URL",
    name: /(?:^|_)(?:url|website|homepage)$/,
    primitives: ["string"],
    // Unbounded text is chosen to escape a URL column's length; a plain object only hands its URL to a client.
    spares: ({ type, owner }) =>
      /^Text(?:Field)?$/.test(type) || (owner.kind === "plain" && constructorOf(owner) !== undefined),
    types: {
      django: "`URLField`",
      pydantic: "`AnyUrl`",
      sqlalchemy: "`URLType` of SQLAlchemy-Utils",
      plain: "a `Url` type of your own",
    },
  },
  {
    what: "a phone number",
    name: /(?:^|_)(?:tele)?phone(?:_number)?$/,
    primitives: ["string", "integer"],
    types: {
      django: "`PhoneNumberField` of django-phonenumber-field",
      pydantic: "`PhoneNumber` of pydantic-extra-types",
      sqlalchemy: "`PhoneNumberType` of SQLAlchemy-Utils",
      plain: "a `PhoneNumber` type of your own",
    },
  },
  {
    what: "a UUID",
    name: /(?:^|_)[ug]uid$/,
    primitives: ["string"],
    types: { django: "`UUIDField`", sqlalchemy: "`Uuid`", plain: "`uuid.UUID`" },
  },
  {
    what: "money",
    name:
      /(?:^|_)(?:price|cost|fee|salary|subtotal|amount_(?:due|paid)|(?:total|invoice|payment|refund)_amount)$/,
    primitives: ["float", "string"],
    types: { django: "`DecimalField`", sqlalchemy: "`Numeric`", plain: "`decimal.Decimal`" },
  },
];

export const missingSemanticType = defineRule({
  id: "missing-semantic-type",
  group: "modeling",
  severity: "info",
  languages: ["python"],
  summary: "An email, URL, phone, UUID or money field of a primitive type.",
  reason: "A primitive accepts anything, so each user of the field must check it again, or trust it wrongly.",
  exempt:
    "Private working state; fields with choices or a pattern; a URL in unbounded text, or kept by a plain object's constructor.",
  example: {
    bad:
      "from django.db import models\n\nclass Member(models.Model):\n    email = models.CharField(max_length=200)\n",
    fixed: "from django.db import models\n\nclass Member(models.Model):\n    email = models.EmailField()\n",
  },
  *check({ classes }) {
    for (const field of allModelFields(classes)) {
      if (field.hasChoices || field.visibility !== "public") continue;
      const meaning = MEANINGS.find(({ name, primitives }) =>
        primitives.includes(field.category) && name.test(field.name)
      );
      if (!meaning || meaning.spares?.(field)) continue;
      yield {
        at: field,
        message: `\`${field.name}\` holds ${meaning.what} as a plain \`${field.type}\`.`,
        fix: `declare it as ${meaning.types[field.owner.framework] ?? meaning.types.plain}.`,
        evidence: { type: field.type, framework: field.owner.framework },
      };
    }
  },
});
