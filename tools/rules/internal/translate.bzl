"""The rule that translates a project."""

load(":project.bzl", "PROJECT_ATTRS", "TranslationInfo", "copy_name", "project_args", "source_files")
load(":tools.bzl", "script")

_EXTENSIONS = {"automata": "gen", "c": "c", "fbd": "xml", "nces": "nces", "sbd": "sbd", "st": "st"}

def _translate_impl(ctx):
    sources, target = source_files(ctx), ctx.outputs.target
    outputs = [file for file in [target, ctx.outputs.certificate, ctx.outputs.priorities] if file]
    written = [file.basename for file in outputs]
    copying = []
    for source in sources:
        if copy_name(source) in written:
            fail("the output would have the name of the source %s; choose another name for the rule" % source.short_path)
        copy = ctx.actions.declare_file(ctx.label.name + "/" + copy_name(source))
        outputs.append(copy)
        copying += [source.path, copy.path]

    ctx.actions.run(
        executable = ctx.file._script,
        arguments = [ctx.executable._plcert.path, target.dirname] + copying + ["--"] +
                    project_args(ctx, sources) + ["--to=" + ctx.attr.to, "--output=" + target.basename],
        inputs = sources,
        tools = [ctx.executable._plcert],
        outputs = outputs,
        mnemonic = "PlcertTranslate",
        progress_message = "Translating %s to %s" % (ctx.label, ctx.attr.to),
    )
    return [
        DefaultInfo(files = depset(outputs), runfiles = ctx.runfiles(outputs)),
        TranslationInfo(target = target, certificate = ctx.outputs.certificate, priorities = ctx.outputs.priorities),
    ]

_plcert_translate = rule(
    implementation = _translate_impl,
    attrs = dict(
        PROJECT_ATTRS,
        certificate = attr.output(mandatory = True),
        priorities = attr.output(),
        target = attr.output(mandatory = True),
        to = attr.string(mandatory = True),
        _script = script("translate.sh"),
    ),
)

def plcert_translate(name, srcs, to, **kwargs):
    """Translates a project, in one action, which fails unless the result is proved. C is never proved.

    The folder NAME gets the target NAME.EXT, its certificate NAME.EXT.cert, for automata the priorities
    NAME.gen.alph, and copies of the sources.

    Args:
      name: names the rule, the folder and the target.
      srcs: the files of one project. A plcert_translate stands for its target.
      to: st, fbd, sbd, automata, nces or c.
      **kwargs: pou, dialect, cycle, inputs, and the attributes that all rules have.
    """
    if to not in _EXTENSIONS:
        fail("%s: there is no format %r; use one of %s" % (name, to, ", ".join(_EXTENSIONS)))
    target = "%s/%s.%s" % (name, name.rpartition("/")[2], _EXTENSIONS[to])
    _plcert_translate(
        name = name,
        srcs = srcs,
        to = to,
        target = target,
        certificate = target + ".cert",
        priorities = target + ".alph" if to == "automata" else None,
        **kwargs
    )
