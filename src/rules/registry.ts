import { brokenContract } from "./architecture/broken_contract.ts";
import { changeCoupling } from "./architecture/change_coupling.ts";
import { importCycle } from "./architecture/import_cycle.ts";
import { layerBypass } from "./architecture/layer_bypass.ts";
import { layerViolation } from "./architecture/layer_violation.ts";
import { packageCycle } from "./architecture/package_cycle.ts";
import { shotgunSurgery } from "./architecture/shotgun_surgery.ts";
import { anemicModel } from "./cohesion/anemic_model.ts";
import { godClass } from "./cohesion/god_class.ts";
import { longConstructor } from "./cohesion/long_constructor.ts";
import { lowCohesion } from "./cohesion/low_cohesion.ts";
import { staticOnlyClass } from "./cohesion/static_only_class.ts";
import { tooManyPublicMethods } from "./cohesion/too_many_public_methods.ts";
import { complexFunction } from "./complexity/complex_function.ts";
import { magicValue } from "./complexity/magic_value.ts";
import { dataClump } from "./coupling/data_clump.ts";
import { directInstantiation } from "./coupling/direct_instantiation.ts";
import { excessiveInteraction } from "./coupling/excessive_interaction.ts";
import { featureEnvy } from "./coupling/feature_envy.ts";
import { inappropriateIntimacy } from "./coupling/inappropriate_intimacy.ts";
import { messageChain } from "./coupling/message_chain.ts";
import { overCoupledClass } from "./coupling/over_coupled_class.ts";
import { dataclassCandidate } from "./encapsulation/dataclass_candidate.ts";
import { entityComparedByValue } from "./encapsulation/entity_compared_by_value.ts";
import { eqRejectsOtherTypes } from "./encapsulation/eq_rejects_other_types.ts";
import { eqWithoutHash } from "./encapsulation/eq_without_hash.ts";
import { javaStyleAccessor } from "./encapsulation/java_style_accessor.ts";
import { missingRepr } from "./encapsulation/missing_repr.ts";
import { mutableValueObject } from "./encapsulation/mutable_value_object.ts";
import { tooManyPublicAttributes } from "./encapsulation/too_many_public_attributes.ts";
import { unusedSuppression } from "./hygiene/unused_suppression.ts";
import { deepInheritance } from "./inheritance/deep_inheritance.ts";
import { emptySubclass } from "./inheritance/empty_subclass.ts";
import { incompatibleOverride } from "./inheritance/incompatible_override.ts";
import { missingAbstractBase } from "./inheritance/missing_abstract_base.ts";
import { missingAbstractMethod } from "./inheritance/missing_abstract_method.ts";
import { missingBaseClass } from "./inheritance/missing_base_class.ts";
import { multipleConcreteBases } from "./inheritance/multiple_concrete_bases.ts";
import { refusedBequest } from "./inheritance/refused_bequest.ts";
import { uselessOverride } from "./inheritance/useless_override.ts";
import { boolShouldBeTimestamp } from "./modeling/bool_should_be_timestamp.ts";
import { derivedFieldNotProperty } from "./modeling/derived_field_not_property.ts";
import { mergeCandidates } from "./modeling/merge_candidates.ts";
import { misnamedField } from "./modeling/misnamed_field.ts";
import { missingJunctionModel } from "./modeling/missing_junction_model.ts";
import { missingSemanticType } from "./modeling/missing_semantic_type.ts";
import { stringlyTypedField } from "./modeling/stringly_typed_field.ts";
import { className } from "./naming/class_name.ts";
import { inconsistentNaming } from "./naming/inconsistent_naming.ts";
import { methodName } from "./naming/method_name.ts";
import { predicateName } from "./naming/predicate_name.ts";
import type { Rule } from "./rule.ts";

/** The built-in rules, in the order of the catalogue. */
export const RULES: Rule[] = [
  importCycle,
  packageCycle,
  layerViolation,
  layerBypass,
  brokenContract,
  shotgunSurgery,
  changeCoupling,
  excessiveInteraction,
  overCoupledClass,
  directInstantiation,
  messageChain,
  featureEnvy,
  inappropriateIntimacy,
  dataClump,
  godClass,
  lowCohesion,
  tooManyPublicMethods,
  longConstructor,
  anemicModel,
  staticOnlyClass,
  complexFunction,
  magicValue,
  tooManyPublicAttributes,
  javaStyleAccessor,
  eqWithoutHash,
  eqRejectsOtherTypes,
  missingRepr,
  dataclassCandidate,
  mutableValueObject,
  entityComparedByValue,
  deepInheritance,
  missingAbstractMethod,
  missingAbstractBase,
  incompatibleOverride,
  refusedBequest,
  uselessOverride,
  multipleConcreteBases,
  emptySubclass,
  missingBaseClass,
  boolShouldBeTimestamp,
  stringlyTypedField,
  missingSemanticType,
  misnamedField,
  derivedFieldNotProperty,
  mergeCandidates,
  missingJunctionModel,
  className,
  methodName,
  predicateName,
  inconsistentNaming,
  unusedSuppression,
];
