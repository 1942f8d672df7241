"""The test that checks a certificate."""

load(":launcher.bzl", "launcher")
load(":project.bzl", "TranslationInfo")
load(":tools.bzl", "CHECKER", "script")

def _check_impl(ctx):
    if TranslationInfo in ctx.attr.cert:
        certificate = ctx.attr.cert[TranslationInfo].certificate
    elif len(ctx.files.cert) == 1:
        certificate = ctx.files.cert[0]
    else:
        fail("expected one file, or a plcert_translate", attr = "cert")
    checker = ctx.executable._checker
    return launcher(ctx, [checker.short_path, certificate.short_path], [checker] + ctx.files.cert + ctx.files.data)

plcert_check_test = rule(
    implementation = _check_impl,
    doc = "Passes if a certificate is valid, and is neither a refutation nor for C.",
    attrs = {
        "cert": attr.label(allow_files = True, mandatory = True, doc = "A plcert_translate, or a certificate."),
        "data": attr.label_list(allow_files = True, doc = "The files that a certificate names."),
        "_checker": CHECKER,
        "_script": script("check.sh"),
    },
    test = True,
)
