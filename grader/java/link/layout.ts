import { INTERNED_CLASSES, THROWN_BY_INSTRUCTIONS, type JavaTables, type JavaType } from "../../program/java-tables.ts";
import { NONE, SHAPE, type Operand, type Shape } from "../../program/program.ts";
import { initialValueOf, isPrimitive, nameOfType, simpleName } from "../class-file/descriptors.ts";
import type { Handles } from "./handles.ts";
import { has, initialiserOf, isInLibrary, type Hierarchy, type JavaClass, type Member } from "./hierarchy.ts";
import { remember, type Tables } from "./tables.ts";

export const CLASS = "java/lang/Class";
/** The classes whose instances need no `new`. */
export const ALWAYS_INSTANTIATED = [...Object.values(INTERNED_CLASSES), ...THROWN_BY_INSTRUCTIONS].map(
  (name) => `java/lang/${name}`,
);

/** A field that only the library's primitives use, between `enter` and `leave`. Its accesses are atomic, and no steps. */
export function isGuarded(field: Member): boolean {
  return isInLibrary(field.owner) && field.annotations.has("Guarded");
}

/** A static constant is no state, and the code has its value in place of a read of it. */
function isUnseen(field: Member): boolean {
  const { owner, descriptor } = field;
  const isLiteral = isPrimitive(descriptor) || descriptor === "Ljava/lang/String;" || has(field, "enum");
  return isInLibrary(owner) || has(field, "synthetic") || (has(field, "static") && has(field, "final") && isLiteral);
}

/** Java lets a string, a box or a `Thread` be passed through a race, and the library passes its stand-ins so. */
function isSafeToRace(field: Member): boolean {
  const { owner } = field;
  return isInLibrary(owner) && has(field, "final") && /^java\/lang\/|\/StandIn$/.test(owner.name);
}

/** Where objects keep their fields, and the types that instructions test for. A class's statics are an object too. */
export class Layout {
  readonly classIds = new Map<JavaClass, number>();
  /** Raised by code that uses a monitor or an identity hash. */
  hiddenSlots = 0;
  /** Set by code that calls `getPlain` or `setPlain`. */
  callsPlainMode = false;
  private readonly typeIds = new Map<string, number>();

  constructor(
    private readonly tables: Tables,
    private readonly hierarchy: Hierarchy,
    readonly handles: Handles,
  ) {}

  fieldName(field: Member): number {
    const isAtomic = has(field, "volatile") || isGuarded(field) || this.handles.coversField(field);
    const volatileType = has(field, "volatile") ? field.descriptor[0].replace("[", "L") : undefined;
    const traits = { type: field.descriptor, isUnseen: isUnseen(field), isSafeToRace: isSafeToRace(field) };
    return this.tables.nameId(field, field.name, { isInternal: isAtomic, assigned: isAtomic, volatileType, ...traits });
  }

  private fieldsOf(javaClass: JavaClass, statics: boolean): Member[] {
    const holders = statics ? [javaClass] : this.hierarchy.lineage(javaClass.name).reverse();
    return holders.flatMap(({ fields }) => fields.filter((field) => has(field, "static") === statics));
  }

  /** Counted from 0. It is the same in every subclass. Statics come after the mark of their class's initialisation. */
  slotOf(field: Member): number {
    const isStatic = has(field, "static");
    return this.fieldsOf(field.owner, isStatic).indexOf(field) + Number(isStatic);
  }

  classId(javaClass: JavaClass): number {
    return remember(this.classIds, javaClass, () => {
      const { classes, shapes } = this.tables.program;
      const addShape = (kind: Shape["kind"]): number => {
        const fields = this.fieldsOf(javaClass, kind === "class");
        const shape: Shape = {
          kind,
          label: simpleName(javaClass.name),
          fields: fields.map((field) => this.fieldName(field)),
          defaults: fields.map(({ descriptor }) => initialValueOf(descriptor)),
          members: [],
          classId: classes.length,
          file: javaClass.file,
        };
        if (kind === "class") {
          const assigned = !isInLibrary(javaClass) && initialiserOf(javaClass) !== undefined;
          const traits = { isInternal: true, isUnseen: true, assigned };
          shape.fields.unshift(this.tables.nameId(`state ${assigned}`, "initialised", traits));
          shape.defaults!.unshift(0);
        }
        return shapes.push(shape) - 1;
      };
      // Each shape lists all its methods, inherited ones too, so no class needs a parent.
      const compiled = { instanceShape: addShape("instance"), staticShape: addShape("class") };
      return classes.push({ ...compiled, constructorId: NONE, parent: NONE }) - 1;
    });
  }

  instanceShape(javaClass: JavaClass): number {
    return this.tables.program.classes[this.classId(javaClass)].instanceShape;
  }

  classValue(javaClass: JavaClass): Operand {
    return this.tables.literal({ kind: "class", id: this.classId(javaClass) });
  }

  /** `name` is a class's, or an array's descriptor. */
  typeId(name: string): number {
    if (name.startsWith("[") && !isPrimitive(name.slice(1))) this.typeId(nameOfType(name.slice(1)));
    return remember(this.typeIds, name, () => this.typeIds.size);
  }

  /** For when all code has been lowered. */
  finish(): JavaTables {
    const { classes, shapes } = this.tables.program;
    const { hiddenSlots } = this;
    const shapeOf = (name: string): number => this.instanceShape(this.hierarchy.require(`java/lang/${name}`));
    const hidden = Array.from({ length: hiddenSlots }, (_, index) =>
      this.tables.nameId(`hidden ${index}`, `#hidden${index}`, { isInternal: true, assigned: true, isUnseen: true }),
    ).reverse();
    const typeOfShape = shapes.map(() => NONE);
    const hasHiddenSlots = shapes.map((_, shape) => shape === SHAPE.array);
    for (const [javaClass, id] of this.classIds) {
      const { instanceShape, staticShape } = classes[id];
      typeOfShape[instanceShape] = this.typeId(javaClass.name);
      typeOfShape[staticShape] = this.typeId(CLASS);
      // Every state would hold the hidden slots of every class, so only the submission's own have them.
      for (const shape of isInLibrary(javaClass) || javaClass.isGlue ? [instanceShape] : [instanceShape, staticShape]) {
        shapes[shape].fields.push(...hidden);
        shapes[shape].defaults!.push(...hidden.map(() => 0));
        hasHiddenSlots[shape] = true;
      }
    }
    const byKey = <Key extends string>(entries: [string, string][]): Record<Key, number> =>
      Object.fromEntries(entries.map(([key, name]) => [key, shapeOf(name)])) as Record<Key, number>;
    return {
      types: [...this.typeIds.keys()].map((name) => this.describeType(name)),
      typeOfShape,
      internedShapes: byKey(Object.entries(INTERNED_CLASSES)),
      exceptionShapes: byKey(THROWN_BY_INSTRUCTIONS.map((name) => [name, name])),
      hiddenSlots,
      hasHiddenSlots,
      hasPlainMode: this.callsPlainMode || this.handles.all.length > 0,
    };
  }

  private describeType(name: string): JavaType {
    const supertypes = [...this.hierarchy.supertypesOf(name)].flatMap((type) => this.typeIds.get(type) ?? []);
    const libraryTypes = [...this.hierarchy.supertypesOf(name)].filter((type) => {
      const found = this.hierarchy.find(type);
      return found && isInLibrary(found);
    });
    const type = { name: name.replaceAll("/", "."), supertypes, libraryTypes };
    if (!name.startsWith("[")) return type;
    const element = name.slice(1);
    const elementType = isPrimitive(element) ? NONE : this.typeId(nameOfType(element));
    const elements = { initial: initialValueOf(element), type: elementType };
    return { ...type, elements, hasCells: this.handles.coversArray(name) };
  }
}
